// Shows what the kernel draws, and tells it where the handles are moved. It knows no statistics.
const SVG = "http://www.w3.org/2000/svg";
const STEPS = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: 1e6,
  Home: -1e6,
};
const PATIENCE = 4000;

// One message is in flight at a time, and a newer move replaces one that still waits.
function courier(model, el) {
  let waiting = [];
  let ticket = null;
  let timer;
  function send() {
    if (ticket || !waiting.length) return;
    ticket = Math.random().toString(36);
    model.send({ ticket, moves: waiting });
    waiting = [];
    timer = setTimeout(() => {
      ticket = null;
      el.classList.add("nptests-unanswered");
      send();
    }, PATIENCE);
  }
  return {
    post(move) {
      const last = waiting.at(-1);
      if (last?.kind === move.kind && last.handle === move.handle && move.kind !== "press") {
        waiting.pop();
        if (move.kind === "step") move.by += last.by;
      }
      waiting.push(move);
      send();
    },
    answered(answer) {
      el.classList.remove("nptests-unanswered");
      if (answer !== ticket) return;
      clearTimeout(timer);
      ticket = null;
      send();
    },
    isIdle: () => !ticket,
  };
}

function nearestOnTrack([x, y], [x0, y0, x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return [x0 + share * dx, y0 + share * dy];
}

const shown = new WeakMap();
function show(node, html) {
  if (shown.get(node) !== html) node.innerHTML = html;
  shown.set(node, html);
}

function render({ model, el }) {
  el.classList.add("nptests-canvas");
  el.innerHTML = `<div class="nptests-figure"><svg role="group"><image aria-hidden="true"/>
    <g aria-hidden="true"></g><g></g></svg></div><div class="nptests-words"></div>`;
  const [box, words] = el.children;
  const svg = box.firstElementChild;
  const [image, marks, handles] = svg.children;
  const kernel = courier(model, el);
  let held = null;
  let screen = "";

  const stateOf = (node) => model.get("frame").handles[[...handles.children].indexOf(node)];
  const pointOf = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());

  function place(node, state) {
    const at = held?.node === node && held.to ? nearestOnTrack(held.to, state.track) : state.at;
    node.setAttribute("transform", `translate(${at})`);
    return at;
  }

  function drawBackdrop() {
    const { source, width, height, widest, beside, description } = model.get("backdrop");
    box.style.flexBasis = `${widest}px`;
    words.style.flexBasis = beside;
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.setAttribute("width", width);
    svg.setAttribute("aria-label", description);
    Object.entries({ href: source, width, height }).forEach(([key, value]) => {
      image.setAttribute(key, value);
    });
  }

  function drawFrame() {
    const frame = model.get("frame");
    kernel.answered(frame.ticket);
    if (held?.isLetGo && kernel.isIdle()) held = null;
    show(marks, frame.marks);
    show(words, frame.words);
    // Handles are kept and changed, since a new element would lose the focus and the pointer.
    while (handles.children.length > frame.handles.length) handles.lastChild.remove();
    frame.handles.forEach((state, i) => {
      const node = handles.children[i] ?? handles.appendChild(document.createElementNS(SVG, "g"));
      for (const [key, value] of Object.entries(state.attributes)) {
        if (node.getAttribute(key) !== value) node.setAttribute(key, value);
      }
      show(node, state.glyph);
      place(node, state);
    });
  }

  function reportScreen() {
    const [red, green, blue] = getComputedStyle(words).color.match(/[\d.]+/g) ?? [];
    const dark = Number(red) + Number(green) + Number(blue) > 384;
    const now = { width: box.clientWidth, ratio: devicePixelRatio, dark };
    if (!now.width || JSON.stringify(now) === screen) return;
    screen = JSON.stringify(now);
    kernel.post({ kind: "screen", screen: now });
  }

  svg.addEventListener("pointerdown", (event) => {
    const { x, y } = pointOf(event);
    const distance = (node) => Math.hypot(stateOf(node).at[0] - x, stateOf(node).at[1] - y);
    const under = document.elementsFromPoint(event.clientX, event.clientY);
    const touched = [...handles.children].filter((node) => under.some((x) => node.contains(x)));
    const [node] = touched.sort((one, other) => distance(one) - distance(other));
    if (!node || event.button || !event.isPrimary || !stateOf(node).track) return;
    const { at } = stateOf(node);
    held = { node, offset: [at[0] - x, at[1] - y] };
    svg.setPointerCapture(event.pointerId);
    event.preventDefault();
    node.focus({ preventScroll: true });
  });
  svg.addEventListener("pointermove", (event) => {
    if (!held || held.isLetGo || !event.isPrimary) return;
    const { x, y } = pointOf(event);
    held.to = [x + held.offset[0], y + held.offset[1]];
    const state = stateOf(held.node);
    kernel.post({ kind: "drag", handle: state.id, to: place(held.node, state) });
  });
  svg.addEventListener("lostpointercapture", (event) => {
    if (!held || event.target !== svg) return;
    held.isLetGo = true;
    if (kernel.isIdle()) drawFrame();
  });
  // Only a finger on a handle is kept from scrolling the page.
  svg.addEventListener("touchstart", (event) => held && !held.isLetGo && event.preventDefault(), {
    passive: false,
  });
  handles.addEventListener("click", (event) => {
    const node = event.target.closest("[role=button]");
    if (node) kernel.post({ kind: "press", handle: stateOf(node).id });
  });
  handles.addEventListener("keydown", (event) => {
    const { id, track } = stateOf(event.target);
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (track && event.key in STEPS)
      kernel.post({ kind: "step", handle: id, by: STEPS[event.key] });
    else if (!track && [" ", "Enter"].includes(event.key))
      kernel.post({ kind: "press", handle: id });
    else return;
    event.preventDefault();
  });

  model.on("change:backdrop", drawBackdrop);
  model.on("change:frame", drawFrame);
  drawBackdrop();
  drawFrame();
  const sizes = new ResizeObserver(reportScreen);
  const themes = new MutationObserver(reportScreen);
  sizes.observe(box);
  themes.observe(document.body, { attributes: true });
  addEventListener("resize", reportScreen); // which a change of zoom sets off too
  return () => {
    sizes.disconnect();
    themes.disconnect();
    removeEventListener("resize", reportScreen);
  };
}

export default { render };
