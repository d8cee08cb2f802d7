import { awsServices } from "../lib/aws/services.ts";
import { createSweep } from "./sweep.ts";

export const handler = createSweep(awsServices("sweep"));
