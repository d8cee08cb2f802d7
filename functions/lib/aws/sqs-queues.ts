import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { setting } from "../config.ts";
import type { Queues } from "../services.ts";

export function sqsQueues(): Queues {
  const client = new SQSClient({ requestHandler: { connectionTimeout: 2000, socketTimeout: 5000 } });
  return {
    async send(queue, message, DelaySeconds) {
      const QueueUrl = setting(`${queue}Queue`);
      await client.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify(message), DelaySeconds }));
    },
  };
}
