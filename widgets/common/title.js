// A panel's title. It keeps the panel's keys from the notebook, and says when the kernel has gone.
const GONE = ["restarting", "autorestarting", "terminating", "dead"];
const HOW_TO_WAKE =
  "This panel is asleep, because Python has stopped or restarted. " +
  "To wake it, choose Kernel → Restart Kernel and Run All Cells.";

function render({ model, el }) {
  el.classList.add("nptests-title");
  el.innerHTML =
    '<b role="heading" aria-level="4"></b><span class="nptests-hint"></span><div role="alert"></div>';
  const [title, hint, alarm] = el.children;
  title.textContent = model.get("title");
  hint.textContent = model.get("hint");

  const kernel = model.widget_manager?.kernel;
  function check() {
    if (kernel.isDisposed || GONE.includes(kernel.status)) alarm.textContent = HOW_TO_WAKE;
  }
  kernel?.statusChanged?.connect(check);
  kernel?.disposed?.connect(check);

  // Outside an input, Jupyter would take a key for a command: "a" adds a cell, "dd" deletes one.
  // It asks the focused element itself. Saving, running and Escape stay Jupyter's.
  function keepKey({ target, key, shiftKey, ctrlKey, metaKey, altKey }) {
    if (!el.closest(".nptests-panel")?.contains(target)) return;
    const isCommand = ctrlKey || metaKey || altKey || key === (shiftKey ? "Enter" : "Escape");
    target.toggleAttribute("data-lm-suppress-shortcuts", !isCommand);
  }
  addEventListener("keydown", keepKey, true);
  return () => {
    removeEventListener("keydown", keepKey, true);
    kernel?.statusChanged?.disconnect(check);
    kernel?.disposed?.disconnect(check);
  };
}

export default { render };
