/** A chart in a `chart` tag's place. It follows the page's width and scheme, and offers its data and its picture. */

import { init } from "/_static/echarts/dist/echarts.esm.min.js";
import { downloadCsv } from "../csv.js";
import { find } from "../dom.js";
import { downloadImage } from "./image.js";
import { chartTheme, DARK } from "./palette.js";

/**
 * @typedef {object} Drawing
 * @property {() => {tooltip?: object} & Record<string, unknown>} option ECharts' option; called again when the scheme changes
 * @property {() => import("../csv.js").Rows | Promise<import("../csv.js").Rows>} rows for the CSV
 * @property {(click: ChartClick) => void} [onClick]
 * @property {number} [height] in pixels, if the data decide it
 */

export class Chart {
  /** @type {Drawing | null} */
  #drawing = null;

  /** @param {string} id the tag's id, which also names its files */
  constructor(id) {
    this.figure = find(`#${id}`, HTMLElement);
    this.plot = find(".plot", HTMLElement, this.figure);
    this.echart = this.#start();
    new ResizeObserver(() => this.echart.resize()).observe(this.plot);
    DARK.addEventListener("change", () => {
      this.echart.dispose();
      this.echart = this.#start();
      this.#paint();
    });
    find(".image", HTMLElement, this.figure).addEventListener("click", () => {
      downloadImage(id, this.figure, this.echart);
    });
    find(".csv", HTMLElement, this.figure).addEventListener("click", async () => {
      if (this.#drawing) {
        downloadCsv(id, await this.#drawing.rows());
      }
    });
  }

  /**
   * @param {string} id
   * @returns {Chart | null} null on a page that leaves this chart out
   */
  static ifPresent(id) {
    return document.getElementById(id) ? new Chart(id) : null;
  }

  /** @param {Drawing} drawing */
  draw(drawing) {
    this.#drawing = drawing;
    if (drawing.height) {
      this.plot.style.height = `${drawing.height}px`;
      this.echart.resize();
    }
    this.#paint();
    this.figure.dataset.drawn = "true";
  }

  #start() {
    const echart = init(this.plot, chartTheme());
    echart.on("click", (click) => this.#drawing?.onClick?.(click));
    return echart;
  }

  #paint() {
    if (this.#drawing) {
      const option = this.#drawing.option();
      // Drawn on the canvas, a tooltip keeps users' text as text and needs no inline style.
      const tooltip = { renderMode: "richText", confine: true, ...option.tooltip };
      this.echart.setOption({ animation: false, ...option, tooltip }, { notMerge: true });
    }
  }
}
