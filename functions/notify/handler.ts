import { awsServices } from "../lib/aws/services.ts";
import { createNotify } from "./notify.ts";

export const handler = createNotify(awsServices("notify"), { allowLoopback: false });
