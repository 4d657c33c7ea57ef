// Keeps what is typed in this browser, and saves it as one file. It knows no answers.
const button = document.querySelector("[data-stamp]");
const message = document.querySelector("footer [role=status]");
const inputs = [...document.querySelectorAll("article input")];
const store = `nptests ${button.dataset.stamp}`;

function typed() {
  const found = {};
  for (const input of inputs) {
    found[input.name] ??= [];
    if (input.type !== "radio" || input.checked) {
      found[input.name][input.dataset.box ?? 0] = input.value;
    }
  }
  return found;
}

function restore(kept) {
  for (const input of inputs) {
    const value = kept?.[input.name]?.[input.dataset.box ?? 0] ?? "";
    if (input.type === "radio") input.checked = input.value === value;
    else input.value = value;
  }
}

function tally() {
  const { name, ...answers } = typed();
  const all = Object.values(answers);
  const done = all.filter((boxes) => boxes.length && boxes.every((box) => box.trim()));
  const unnamed = name && !name[0].trim() ? " Your name is missing." : "";
  return `${done.length} of ${all.length} questions answered.${unnamed}`;
}

function keep() {
  try {
    localStorage.setItem(store, JSON.stringify(typed()));
    message.textContent = `${tally()} Kept in this browser.`;
  } catch {
    history.replaceState(typed(), "");
    message.textContent = `${tally()} This browser keeps them only while the tab is open.`;
  }
}

function save() {
  const { name, ...answers } = typed();
  const stamp = JSON.parse(button.dataset.stamp);
  const content = { ...stamp, name: name?.[0] ?? "", saved: new Date().toISOString(), answers };
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(content)], { type: "application/json" }));
  link.download = `answers-${document.title.match(/[\p{L}\p{N}]+/gu).join("-").slice(0, 60)}.json`;
  link.click();
  message.textContent = `${tally()} Now hand in the downloaded file.`;
}

try {
  restore(JSON.parse(localStorage.getItem(store)));
} catch {
  restore(history.state);
}
message.textContent = `${tally()} When you have finished, save them and hand in the file.`;
document.addEventListener("input", keep);
// Without this, a second tab would overwrite what was typed in the first.
addEventListener("storage", (event) => event.key === store && restore(JSON.parse(event.newValue)));
button.addEventListener("click", save);
