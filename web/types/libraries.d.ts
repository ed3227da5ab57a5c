// The parts of the two libraries that our scripts call.

interface ChartClick {
  componentType: string;
  seriesIndex: number;
  dataIndex: number;
  value: unknown;
}

interface EChart {
  setOption(option: object, settings?: { notMerge?: boolean }): void;
  on(event: string, handler: (event: ChartClick) => void): void;
  convertToPixel(finder: object, value: number[]): number[];
  convertFromPixel(finder: object, value: number[]): number[];
  renderToCanvas(options: { pixelRatio: number }): HTMLCanvasElement;
  resize(): void;
  dispose(): void;
}

declare module "*/echarts.esm.min.js" {
  export function init(element: HTMLElement, theme?: object | null): EChart;
  export function registerMap(name: string, shapes: object): void;
}

declare const htmx: {
  ajax(verb: string, path: string, context: object | string): Promise<void>;
  process(element: Element): void;
  trigger(element: Element | string, event: string): void;
};
