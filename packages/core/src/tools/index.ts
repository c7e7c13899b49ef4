export { failureOf, runChecked, type ToolCall, ToolError } from './checked';
export { runTool } from './run';
