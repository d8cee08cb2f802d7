import middy from "@middy/core";
import sqsPartialBatchFailure from "@middy/sqs-partial-batch-failure";
import type { Context, SQSBatchResponse, SQSEvent } from "aws-lambda";
import * as z from "zod";
import { errorFields } from "./error-fields.ts";
import type { Message, Services } from "./services.ts";

export type QueueHandler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

const messageSchema = z.object({ runId: z.string().regex(/^\w{1,40}$/), task: z.string().regex(/^[\w.-]{1,60}$/) });

/** Handles a batch's messages side by side. Only those that throw go back to the queue. */
export function queueHandler(
  { telemetry }: Services,
  handle: (message: Message, context: Context) => Promise<void>,
): QueueHandler {
  const handleBody = async (body: string, context: Context): Promise<void> => {
    let message: Message | undefined;
    try {
      message = messageSchema.parse(JSON.parse(body));
      await handle(message, context);
    } catch (error) {
      telemetry.log("error", "message failed", { ...message, ...errorFields(error) });
      throw error;
    }
  };
  // The middleware turns the settled promises into the response that SQS expects.
  return middy<SQSEvent>({ timeoutEarlyInMillis: 0 })
    .use(sqsPartialBatchFailure({ logger: () => undefined }))
    .handler(({ Records }, context) => Promise.allSettled(Records.map(({ body }) => handleBody(body, context))));
}
