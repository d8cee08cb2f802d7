import { GetObjectCommand, PutObjectCommand, S3Client, type S3ClientConfig } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import type { Bucket } from "../services.ts";

export function s3Client(config: S3ClientConfig = {}): S3Client {
  return new S3Client({ requestHandler: { connectionTimeout: 2000, socketTimeout: 10_000 }, ...config });
}

/** S3 answers 409 while another write of the same key is under way, and asks for a retry. */
const CONFLICT_RETRIES = 5;

export function s3Bucket(Bucket: string, client = s3Client()): Bucket {
  const put = async (Key: string, Body: Uint8Array, ContentType: string, retries = CONFLICT_RETRIES): Promise<void> => {
    try {
      await client.send(new PutObjectCommand({ Bucket, Key, Body, ContentType, IfNoneMatch: "*" }));
    } catch (error) {
      const { name } = error as Error;
      if (name === "ConditionalRequestConflict" && retries > 0) return put(Key, Body, ContentType, retries - 1);
      if (name !== "PreconditionFailed") throw error;
    }
  };
  return {
    put,
    async get(Key) {
      const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
      return (await Body?.transformToByteArray()) ?? new Uint8Array();
    },
    link(Key, { fileName, seconds }) {
      const command = new GetObjectCommand({ Bucket, Key, ResponseContentDisposition: `attachment; filename="${fileName}"` });
      return getSignedUrl(client, command, { expiresIn: seconds });
    },
  };
}
