// The part of the driver that lives in the page, beside JupyterLab's own application object.
window.driver = {
  panel: null,
  problems: [],
  unanswered: new Set(), // requests to the kernel that it has not finished with
  job: {},

  // Playwright puts no time limit on a promise, so long jobs are started here and then polled.
  start(name, argument) {
    const job = {};
    this.job = job;
    this[name](argument).then(
      () => (job.done = true),
      (error) => Object.assign(job, { done: true, error: String(error) }),
    );
  },

  async open({ path, kernel }) {
    const app = window.jupyterapp;
    await app.restored;
    app.shell.collapseLeft();
    app.shell.collapseRight();
    const kernelPreference = { shouldStart: kernel, canStart: kernel };
    this.panel = await app.commands.execute("docmanager:open", { path, kernelPreference });
    await this.panel.context.ready;
    await this.panel.revealed;
    await app.commands.execute("mathjax:scale", { scale: 1 }); // resolves once MathJax is loaded
    if (kernel) {
      await this.panel.sessionContext.ready;
      await this.watch(this.panel.sessionContext.session.kernel);
    }
    await this.settle();
  },

  // An exception in a widget's callback appears in no cell, but it does pass by here.
  async watch(kernel) {
    await kernel.info;
    kernel.anyMessage.connect((_, { msg, direction }) => {
      const type = msg.header.msg_type;
      if (direction === "send" && (type === "comm_msg" || type === "execute_request")) {
        this.unanswered.add(msg.header.msg_id);
      }
    });
    kernel.iopubMessage.connect((_, { header, parent_header, content }) => {
      if (content.execution_state === "idle") this.unanswered.delete(parent_header.msg_id);
      if (header.msg_type === "error") this.problems.push(content.traceback.join("\n"));
      // JupyterLab asks each new kernel for its widgets, which it has none of before the import.
      if (content.name === "stderr" && !content.text.startsWith("No such comm")) {
        this.problems.push(`stderr: ${content.text}`);
      }
    });
    kernel.connectionStatusChanged.connect((_, status) => {
      if (status === "connected") return;
      this.problems.push("the connection to the kernel dropped");
      this.unanswered.clear();
    });
  },

  async runAll() {
    await window.jupyterapp.commands.execute("notebook:run-all-cells");
    await this.settle();
  },

  // An answer can set off another request, so the page must be found at rest twice running.
  async settle() {
    for (let calm = 0; calm < 2; calm = this.atRest() ? calm + 1 : 0) {
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 40));
    }
  },

  atRest() {
    if (this.unanswered.size || document.fonts.status !== "loaded") return false;
    const all = (selector) => [...this.panel.node.querySelectorAll(selector)];
    const drawn = (cell) =>
      !cell.isPlaceholder() &&
      (cell.model.type !== "markdown" || cell.node.querySelector(".jp-MarkdownOutput > *"));
    const loading = (node) => node.firstChild?.nodeValue === "Loading widget...";
    return (
      this.panel.content.widgets.every(drawn) &&
      all("img[src^='blob:'], img[src^='data:']").every((image) => image.complete) &&
      !all(".nptests-panel .lm-Widget:empty:not([class*=widget-], [class*=jupyter-])").length &&
      !all(".jp-OutputArea-output").some(loading)
    );
  },

  // The cells' outputs are checked too, as a widget that cannot be drawn sends no message.
  allProblems() {
    const broken = this.panel?.node.querySelectorAll(
      ".jupyter-widgets-error-widget, .jp-OutputArea-output.jupyter-widgets:not(:has(*)), " +
        "mjx-merror, [data-mime-type='application/vnd.jupyter.stderr']",
    );
    return [...this.problems, ...[...(broken ?? [])].map((node) => `shown: ${node.textContent}`)];
  },

  codeCells() {
    return this.panel.content.widgets
      .filter((cell) => cell.model.type === "code")
      .map((cell) => cell.model.sharedModel.getSource());
  },

  // Holds back every message to the kernel, as a distant server would.
  delay(milliseconds) {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function (data) {
      setTimeout(() => send.call(this, data), milliseconds);
    };
  },

  async shutDown() {
    const tabs = [...(window.jupyterapp?.shell.widgets("main") ?? [])];
    await Promise.all(tabs.map((tab) => tab.sessionContext?.shutdown()));
  },
};
