import "../../shared/assess.ts";
