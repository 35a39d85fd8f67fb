import type { RecordedRequest } from "./exchange";
import { type Match, matchRequest } from "./match";

/** Which requests a rule applies to, and to how many. */
export interface RuleOptions {
  match?: Match<RecordedRequest>;
  /** By default, all of them. */
  times?: number;
}

/** Values that apply to matching requests until used up or removed. The newest wins. */
export class Rules<Value> {
  #rules: { match: RuleOptions["match"]; left: number; value: Value }[] = [];

  /** Returns a function that removes the rule. */
  add(value: Value, { match, times = Infinity }: RuleOptions): () => void {
    const rule = { match, left: times, value };
    this.#rules.unshift(rule);
    return () => void (rule.left = 0);
  }

  take(request: RecordedRequest): { value: Value; params: Record<string, string> } | undefined {
    for (const rule of this.#rules) {
      const params = rule.left > 0 && matchRequest(rule.match, request);
      if (!params) continue;
      rule.left--;
      return { value: rule.value, params };
    }
    return undefined;
  }

  clear(): void {
    this.#rules = [];
  }
}
