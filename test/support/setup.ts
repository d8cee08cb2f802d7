import fc from "fast-check";

fc.configureGlobal({ seed: 20070401, numRuns: 50 });
