/** The painted schedule, with its history. */

/** @import {Layer, PricedClass} from "./types.js" */

const MOST_UNDOS = 100;

export class Painting {
  /** @type {Layer[][]} */
  #undone = [];
  /** @type {Layer[][]} */
  #done = [];
  #strokeHasPainted = false;

  /**
   * @param {PricedClass[]} classes
   * @param {number} nodes
   * @param {() => void} onChange
   */
  constructor(classes, nodes, onChange) {
    /** @type {Layer[]} */
    this.blank = classes.map((klass) => ({ ...klass, percent: new Array(nodes).fill(0) }));
    this.layers = structuredClone(this.blank);
    this.onChange = onChange;
    /** @type {number | null} the one layer under the brush; null for all */
    this.chosen = null;
  }

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  get isBlank() {
    return this.layers.every(({ percent }) => percent.every((value) => value === 0));
  }

  /**
   * The discounts at a node, one for each layer under the brush.
   * @param {number} node
   */
  at(node) {
    return this.#underBrush().map(({ percent }) => percent[node]);
  }

  /** What is painted from now until the next stroke is undone as one. */
  beginStroke() {
    this.#strokeHasPainted = false;
  }

  /**
   * @param {number[]} nodes
   * @param {number} level
   */
  paint(nodes, level) {
    if (nodes.every((node) => this.at(node).every((value) => value === level))) {
      return;
    }
    if (!this.#strokeHasPainted) {
      this.#keep();
      this.#strokeHasPainted = true;
    }
    for (const { percent } of this.#underBrush()) {
      for (const node of nodes) {
        percent[node] = level;
      }
    }
    this.onChange();
  }

  /** A touch that turned out to be a scroll leaves no paint. */
  abandonStroke() {
    if (this.#strokeHasPainted) {
      this.#step(this.#done, []);
    }
  }

  /** @param {Layer[]} layers */
  fill(layers) {
    this.#keep();
    this.layers = structuredClone(layers);
    this.#strokeHasPainted = false;
    this.onChange();
  }

  undo() {
    this.#step(this.#done, this.#undone);
  }

  redo() {
    this.#step(this.#undone, this.#done);
  }

  #underBrush() {
    return this.chosen === null ? this.layers : [this.layers[this.chosen]];
  }

  #keep() {
    this.#done = [...this.#done.slice(1 - MOST_UNDOS), structuredClone(this.layers)];
    this.#undone = [];
  }

  /**
   * @param {Layer[][]} from
   * @param {Layer[][]} to
   */
  #step(from, to) {
    const layers = from.pop();
    if (layers) {
      to.push(this.layers);
      this.layers = layers;
      this.#strokeHasPainted = false;
      this.onChange();
    }
  }
}
