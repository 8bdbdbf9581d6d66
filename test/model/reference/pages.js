/** The pages of one node. */
class Round {
  /** In order of arrival. Each is `{value, since, rank}`. */
  #pages = [];
  /** The page in view. `drawn` is its value as of the last look, so that values in one burst count as one. */
  #turn;

  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    const page = this.#pages.find((each) => each.value.topic === value.topic);
    if (value.payload === '') return void (page && this.#remove(page));
    const fresh = { value, since: this.reference.now, rank: this.reference.nodes.rankOf(value) };
    if (page) Object.assign(page, fresh);
    else this.#pages.push(fresh);
    if (!this.#turn) this.#turnTo(fresh);
    else if (this.#turn.page === page) this.#write();
  }

  revise() {
    const { lettering, nodes, stack } = this.reference;
    const turn = this.#turn;
    if (!turn) return;
    // If the page in view goes, the one that was due next before the edit takes over.
    const fromTurn = this.#fromTurn();
    for (const page of this.#pages) page.value = nodes.read(page.value);
    this.#pages = this.#pages.filter(({ value }) => value);
    for (const page of this.#pages) page.rank = nodes.rankOf(page.value);
    const page = fromTurn.find(({ value }) => value);
    if (page !== turn.page) this.#turn = page && firstTurn(page);
    else if (!lettering.keepsPlace(turn.drawn, page.value)) startAgain(turn);
    if (!page) return stack.remove(turn.layer);
    const layer = this.#layer();
    stack.replace(turn.layer, layer);
    Object.assign(this.#turn, { drawn: page.value, layer });
  }

  /** It counts as a message to this node, so it ends `identify`. A lone page turns to itself. */
  turnBy(step) {
    if (!this.#turn) return;
    this.#turnTo(this.#fromTurn().at(step % this.#pages.length));
    this.reference.control.identifying = undefined;
  }

  count(ms) {
    if (this.#turn && this.#isInView()) this.#turn.shownMs += ms;
  }

  settle() {
    const { lettering, now } = this.reference;
    const isAlive = ({ value: { options }, since }) => !options.lifetime || now < since + options.lifetime * 1000;
    this.#pages = this.#pages.filter((page) => isAlive(page) || page === this.#turn.page);
    if (this.#turn && !isAlive(this.#turn.page)) this.#remove(this.#turn.page);
    const turn = this.#turn;
    if (!turn) return;
    this.#goStale();
    const passIsOver = () => turn.shownMs >= turn.scrollFrom + lettering.passMs(turn.drawn);
    const mustTurn = () => {
      const isOver = turn.shownMs >= turn.drawn.options.seconds * 1000 && passIsOver();
      return isOver && this.#pages.length > 1 && this.#isInView();
    };
    if (!mustTurn()) {
      if (!lettering.keepsPlace(turn.drawn, turn.page.value)) {
        turn.places = [];
        if (passIsOver()) startAgain(turn);
      }
      turn.drawn = turn.page.value;
    }
    if (mustTurn()) this.#turnTo(this.#fromTurn()[1]);
  }

  /** This is no write: the page in view keeps its place in the stack. Its placeholder scrolls from the beginning. */
  #goStale() {
    const { lettering, nodes, stack } = this.reference;
    for (const page of this.#pages.filter(({ value }) => nodes.turnsStale(value))) {
      page.value = nodes.read(page.value);
      if (page !== this.#turn.page) continue;
      if (!lettering.keepsPlace(this.#turn.drawn, page.value)) startAgain(this.#turn);
      this.#turn.drawn = page.value;
      const layer = this.#layer();
      stack.replace(this.#turn.layer, layer);
      this.#turn.layer = layer;
    }
  }

  #isInView() {
    return this.reference.seen && !this.reference.notifications.covers(this.#turn.drawn.options);
  }

  /** All pages in the order of their turns, from the one in view. */
  #fromTurn() {
    const pages = this.#pages.toSorted((a, b) => a.rank - b.rank);
    const index = pages.indexOf(this.#turn.page);
    return [...pages.slice(index), ...pages.slice(0, index)];
  }

  #remove(page) {
    if (this.#pages.length === 1) {
      this.reference.stack.erase(this.#turn.layer);
      this.#turn = undefined;
    } else if (this.#turn.page === page) this.#turnTo(this.#fromTurn()[1]);
    this.#pages = this.#pages.filter((each) => each !== page);
  }

  #turnTo(page) {
    this.#turn = { ...firstTurn(page), layer: this.#turn?.layer };
    this.#write();
  }

  #write() {
    const { stack } = this.reference;
    stack.erase(this.#turn.layer);
    this.#turn.layer = stack.write(this.#layer());
  }

  #layer() {
    const turn = this.#turn;
    const { value } = turn.page;
    const phases = () => [this.reference.lettering.rows(value, turn.shownMs - turn.scrollFrom, turn.places)];
    return { node: value.node, options: value.options, stays: true, phases };
  }
}

const firstTurn = (page) => ({ page, drawn: page.value, shownMs: 0, scrollFrom: 0, places: [] });
const startAgain = (turn) => Object.assign(turn, { scrollFrom: turn.shownMs, places: [] });

class Pages {
  #rounds = new Map();

  constructor(reference) {
    this.reference = reference;
  }

  receive(value) {
    if (!this.#rounds.has(value.node)) this.#rounds.set(value.node, new Round(this.reference));
    this.#rounds.get(value.node).receive(value);
  }

  revise(id) {
    this.#rounds.get(id)?.revise();
    if (!this.reference.nodes.typeOf(id)) this.#rounds.delete(id);
  }

  turnBy(step) {
    for (const id of this.reference.nodes.ids) this.#rounds.get(id)?.turnBy(step);
  }

  count(ms) {
    for (const round of this.#rounds.values()) round.count(ms);
  }

  settle(id) {
    this.#rounds.get(id)?.settle();
  }

  clear() {
    this.#rounds.clear();
  }
}

module.exports = { Pages };
