// Makes the figures move with no kernel. The notebooks' own module shows them, and this file
// stands in for Python: it answers each request by looking up a frame that the build drew.

(() => {
  const [WIDE, NARROW] = [900, 340]; // px: the screens that the frames were drawn for
  const LEAST_SCALE = 0.85; // a wide picture may shrink so far, before the narrow one is used
  const SLACK = 1e-9; // of a step, so that floating point does not lose a slider's last value
  const layoutFor = (room) => (room >= LEAST_SCALE * WIDE ? WIDE : NARROW);

  const countOf = ({ options, low, high, step }) =>
    options ? options.length : Math.floor((high - low) / step + SLACK) + 1;

  /** Which of a control's values is the nearest to this one. */
  function placeOf(control, value) {
    if (control.options) return control.options.indexOf(value);
    const steps = Math.round((value - control.low) / control.step);
    return Math.min(Math.max(steps, 0), countOf(control) - 1);
  }

  class StoredFrames {
    constructor(name, start, room) {
      Object.assign(this, { name, start, controls: start.controls, listeners: new Map() });
      this.frame = start.frames[layoutFor(room)];
      this.values = null; // until the reader moves something
      this.queue = Promise.resolve();
    }

    get(name) {
      return this[name];
    }

    on(event, listener) {
      this.listeners.set(event, listener);
    }

    /** Requests are answered in the order in which they came. */
    send(request) {
      this.queue = this.queue.then(() => this.answer(request));
    }

    async answer({ values, reset, room, ticket }) {
      if (reset) this.values = null;
      else if (Object.keys(values).length) this.values = { ...this.frame.values, ...values };
      try {
        this.frame = { ...(await this.lookUp(layoutFor(room))), ticket };
      } catch {
        const summary = "The rest of this figure did not load. Check the connection.";
        this.frame = { ...this.frame, summary, ticket };
      }
      this.listeners.get("change:frame")();
    }

    /** In a pack, the first control changes fastest. */
    async lookUp(layout) {
      if (!this.values) return this.start.frames[layout];
      const frames = await earthlabPacks.load(`${this.name}-${layout}`);
      const index = this.controls.reduceRight(
        (outer, control) => outer * countOf(control) + placeOf(control, this.values[control.name]),
        0,
      );
      return frames[index];
    }
  }

  /** Put a picture in place of what `host` holds. */
  window.earthlabShow = (host, start, name = "") => {
    const model = new StoredFrames(name, start, host.clientWidth || WIDE);
    host.replaceChildren();
    earthlabPicture.render({ model, el: host });
  };
})();
