// Takes a link to its section of a chapter. JupyterLab 4.4 looks for the heading too soon: before
// it has been drawn, or before the formulas above it have taken up their room.

const FOLLOW_LINK = "rendermime:handle-local-link";
const LOOK_EVERY = 100; // ms
const SETTLING_LOOKS = 20; // with no change in the heading's place, after which it is left alone
const LONGEST_WAIT = 60_000; // ms
const READER_ACTS = ["wheel", "pointerdown", "keydown"];

export function landOnSections(commands, notebooks) {
  commands.commandExecuted.connect((_, { id, args }) => {
    if (id !== FOLLOW_LINK || !args.id) return;
    const name = CSS.escape(decodeURIComponent(args.id.slice(1)));
    const heading = `.earthlab-chapter :is([id="${name}"], [data-jupyter-id="${name}"])`;
    const isLinked = (panel) => panel.context.path === args.path;
    keepAtTop(() => notebooks.find(isLinked)?.node.querySelector(heading));
  });
}

/** Scroll to what `find` returns until it holds still, unless the reader does something first. */
async function keepAtTop(find) {
  const waiting = new AbortController();
  const stop = () => waiting.abort();
  const options = { signal: waiting.signal, capture: true, passive: true };
  for (const act of READER_ACTS) document.addEventListener(act, stop, options);
  setTimeout(stop, LONGEST_WAIT);
  let place;
  let stillFor = 0;
  while (!waiting.signal.aborted && stillFor < SETTLING_LOOKS) {
    const element = find();
    if (element?.checkVisibility()) {
      stillFor = element.getBoundingClientRect().top === place ? stillFor + 1 : 0;
      if (stillFor === 0) element.scrollIntoView();
      place = element.getBoundingClientRect().top;
    }
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
  }
  stop();
}
