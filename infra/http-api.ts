import { CfnOutput, Validations } from "aws-cdk-lib";
import { AccessLogFormat } from "aws-cdk-lib/aws-apigateway";
import { DomainName, HttpApi, LogGroupLogDestination } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { Certificate } from "aws-cdk-lib/aws-certificatemanager";
import type { IFunction } from "aws-cdk-lib/aws-lambda";
import type { Construct } from "constructs";
import { createLogGroup } from "./service-function.ts";
import type { Settings } from "./settings.ts";

/** No path, which may hold a verification token, and no caller's address. The function logs its route under the same request id. */
const LOGGED = [
  "requestId",
  "requestTime",
  "httpMethod",
  "status",
  "responseLength",
  "responseLatency",
  "integrationErrorMessage",
];

function createDomain(scope: Construct, { domainName, certificateArn }: Settings): DomainName | undefined {
  if (!domainName || !certificateArn) return undefined;
  const certificate = Certificate.fromCertificateArn(scope, "Certificate", certificateArn);
  const domain = new DomainName(scope, "Domain", { domainName, certificate });
  new CfnOutput(scope, "DomainTarget", { value: domain.regionalDomainName, description: `Point ${domainName} here` });
  return domain;
}

/** Every request goes to the one function, which routes it. */
export function createHttpApi(scope: Construct, handler: IFunction, settings: Settings): HttpApi {
  const api = new HttpApi(scope, "HttpApi", {
    apiName: settings.stackPrefix,
    defaultIntegration: new HttpLambdaIntegration("Function", handler),
    createDefaultStage: false,
  });
  const domainName = createDomain(scope, settings);
  api.addStage("Stage", {
    stageName: "$default",
    autoDeploy: true,
    throttle: { rateLimit: settings.requestsPerSecond, burstLimit: 2 * settings.requestsPerSecond },
    accessLogSettings: {
      destination: new LogGroupLogDestination(createLogGroup(scope, "AccessLogs")),
      format: AccessLogFormat.custom(JSON.stringify(Object.fromEntries(LOGGED.map((name) => [name, `$context.${name}`])))),
    },
    ...(domainName && { domainMapping: { domainName } }),
  });
  Validations.of(api).acknowledge({
    id: "AwsSolutions-APIG4",
    reason: "The function checks API keys and webhook signatures itself, and the page, /verify and /health are public by design.",
  });
  return api;
}
