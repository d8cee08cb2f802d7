import { awsServices } from "../lib/aws/services.ts";
import { createApi } from "./api.ts";

export const handler = createApi(awsServices("api"));
