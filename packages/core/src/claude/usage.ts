import type { Message } from '@anthropic-ai/sdk/resources/messages';

export interface Usage {
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
}

export function usageOf({ usage }: Message): Usage {
  return {
    input: usage.input_tokens ?? 0,
    output: usage.output_tokens ?? 0,
    cacheRead: usage.cache_read_input_tokens ?? 0,
    cacheWrite: usage.cache_creation_input_tokens ?? 0,
  };
}

export function addUsage(total: Usage, more: Usage): void {
  for (const key of Object.keys(total) as (keyof Usage)[]) total[key] += more[key];
}

export function totalTokens({ input, output, cacheRead, cacheWrite }: Usage): number {
  return input + output + cacheRead + cacheWrite;
}

export function describeUsage(usage: Usage): string {
  const { input, output, cacheRead, cacheWrite } = usage;
  return `${totalTokens(usage)} tokens (${input} in, ${output} out${cacheRead + cacheWrite > 0 ? `, ${cacheRead + cacheWrite} cache` : ''})`;
}
