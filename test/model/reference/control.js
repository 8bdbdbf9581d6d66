/** Power, the test and `identify`. */
class Control {
  on = true;
  /** Each holds the id of the node that started it. */
  testing;
  identifying;

  constructor(reference) {
    this.reference = reference;
  }

  receive({ node, payload }) {
    const { build, ports } = this.reference;
    if (payload.read) return build.readable ? undefined : 'UNSUPPORTED';
    if (['off', 'normal', 'identify'].includes(payload)) this.testing = this.identifying = undefined;
    if (payload === 'on' || payload === 'off') this.on = payload === 'on';
    if (payload === 'off') ports.silence();
    if (payload === 'test') this.testing = node;
    if (payload === 'identify') this.identifying = node;
    if (payload === 'next' || payload === 'previous') this.reference.pages.turnBy(payload === 'next' ? 1 : -1);
    if (payload === 'clear') this.reference.clear();
  }

  revise(id) {
    if (this.reference.nodes.typeOf(id)) return;
    if (this.testing === id) this.testing = undefined;
    if (this.identifying === id) this.identifying = undefined;
  }

  clear() {
    this.identifying = undefined;
  }
}

module.exports = { Control };
