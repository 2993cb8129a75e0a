// Sizes a slide to the screen: the largest type that leaves its picture wide, with no overflow.

const LARGEST_TYPE = 1 / 21; // of the screen's height
const LEGIBLE_TYPE = 1 / 39.5; // of the screen's height: it can be read from the back row
const SHORTEST_LINE = 32; // ems across the screen, which limits the type on a squarer one
const TYPE_STEP = 0.95;
const SMALLEST_TYPE = 4; // px
const WIDE_PICTURE = 0.84; // of the screen's width: the type gives way until a picture has this
const TALL_PICTURE = 0.66; // or this, of the screen's height
const LEAST_PICTURE = 0.25; // of the screen's height: below this, even legible type gives way
const OVERHANG = 1; // px past the edge of the screen or of a block, which rounding alone can give
const PICTURES = ".jp-OutputArea :is(svg[viewBox], img)";
const MAY_BE_TOO_WIDE = "mjx-container, table, pre, .cm-content";

/** A picture keeps its shape, so it may fill its box in one direction only. */
function drawnSize(picture) {
  const box = picture.getBoundingClientRect();
  const own = picture.viewBox?.baseVal;
  const shape = own ? own.width / own.height : picture.naturalWidth / picture.naturalHeight;
  const width = Math.min(box.width, box.height * shape);
  return { width, height: width / shape };
}

/** `stage` is the box to fill, `sheet` holds the slide, and `nodes` are its cells. */
export function fit(stage, sheet, nodes) {
  const room = stage.getBoundingClientRect();
  const within = (selector) => nodes.flatMap((node) => [...node.querySelectorAll(selector)]);
  const isDrawn = (picture) => picture.checkVisibility() && drawnSize(picture).width > 0;
  const pictures = within(PICTURES).filter(isDrawn);
  const blocks = within(MAY_BE_TOO_WIDE);
  const set = (name, pixels) => sheet.style.setProperty(name, `${pixels}px`);
  const excess = () => sheet.getBoundingClientRect().height - room.height;
  const largestPicture = (side) => Math.max(...pictures.map((picture) => drawnSize(picture)[side]));

  function isTooWide() {
    const sticksOut = (block) => block.getBoundingClientRect().right > room.right + OVERHANG;
    const isCut = ({ clientWidth, scrollWidth }) =>
      clientWidth > 0 && scrollWidth > clientWidth + OVERHANG;
    return blocks.some((block) => sticksOut(block) || isCut(block));
  }

  /** Let the pictures have the height that the words leave. */
  function sizePictures() {
    set("--earthlab-picture-height", room.height);
    if (pictures.length === 0 || excess() <= 0) return;
    const height = largestPicture("height") - excess() / pictures.length;
    set("--earthlab-picture-height", Math.max(Math.floor(height) - 1, 1));
  }

  function picturesHaveRoom(isLastLegibleSize) {
    if (pictures.length === 0) return true;
    const height = largestPicture("height") / window.innerHeight;
    const width = largestPicture("width") / window.innerWidth;
    const leastHeight = isLastLegibleSize ? LEAST_PICTURE / pictures.length : TALL_PICTURE;
    return width >= WIDE_PICTURE || height >= leastHeight;
  }

  const legible = window.innerHeight * LEGIBLE_TYPE;
  let size = Math.min(window.innerHeight * LARGEST_TYPE, window.innerWidth / SHORTEST_LINE);
  while (size > SMALLEST_TYPE) {
    set("--earthlab-type", size);
    sizePictures();
    if (excess() <= 0 && !isTooWide() && picturesHaveRoom(size <= legible)) return;
    size = size > legible ? Math.max(size * TYPE_STEP, legible) : size * TYPE_STEP;
  }
}
