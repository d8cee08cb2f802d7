import { heatLoadTemplate } from "../heat-load/index.tsx";

export const template = heatLoadTemplate();
