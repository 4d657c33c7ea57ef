// A form that the kernel writes. A page is drawn once, so that no answer to it disturbs the typing.
const INPUTS = "input:not([type=file])";

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function render({ model, el }) {
  el.classList.add("nptests-form");
  let page = null;
  let byPointer = false;
  const written = new WeakMap();
  const all = (selector) => [...el.querySelectorAll(selector)];
  const boxes = () => all("input[type=text]").sort((a, b) => a.dataset.box - b.dataset.box);

  function send(action, typed = (boxes().length ? boxes() : all(":checked")).map((x) => x.value)) {
    model.send({ action, typed, page });
  }

  function focusIn(form) {
    const wanted = ["input:checked", INPUTS, "[data-first]", "button"];
    wanted.reduce((found, selector) => found ?? form?.querySelector(selector), null)?.focus();
  }

  function draw() {
    const state = model.get("state");
    if (state.page !== page) {
      const hadFocus = el.contains(document.activeElement);
      el.innerHTML = state.html; // first, as the old boxes report a change when they go
      page = state.page;
      if (hadFocus) focusIn(el);
    }
    for (const node of all("[data-part]")) {
      const html = state.parts[node.dataset.part] ?? "";
      if (written.get(node) !== html) node.innerHTML = html;
      written.set(node, html);
    }
    boxes().forEach((box, i) => {
      box.setAttribute("aria-invalid", state.marks[i] === false);
      box.parentElement.dataset.mark = { true: "✓", false: "✗" }[state.marks[i]] ?? "";
    });
  }

  el.addEventListener("pointerdown", () => {
    byPointer = true;
  });
  el.addEventListener("keydown", (event) => {
    byPointer = false;
    if (event.key !== "Enter" || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (!event.target.matches(INPUTS) || event.isComposing) return;
    event.preventDefault();
    if (event.repeat) return; // a key held down would answer the next question too
    if (event.target.type === "radio") event.target.checked = true;
    const empty = boxes().find((box, i, list) => !box.value && i > list.indexOf(event.target));
    if (empty) empty.focus();
    else send("enter");
  });
  el.addEventListener("input", ({ target }) => target.type === "text" && send("type"));
  el.addEventListener("change", async ({ target }) => {
    if (target.type === "text") send("draft");
    if (target.type !== "file" || !target.files.length) return;
    send("restore", [await target.files[0].slice(0, 8e6).text()]);
    target.value = "";
  });
  el.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-action]");
    if (button) send(button.dataset.action);
    else if (target.type === "radio" && byPointer) send("check");
  });

  model.on("change:state", draw);
  model.on("msg:custom", (message) => {
    if (message.file) return download(message.file, message.text);
    if (!el.contains(document.activeElement)) return;
    if (message.mend) return el.querySelector("[aria-invalid=true]")?.select();
    // Only to the very next cell, so that no text is passed over.
    focusIn(el.closest(".jp-Cell")?.nextElementSibling?.querySelector(".nptests-form"));
  });
  draw();
}

export default { render };
