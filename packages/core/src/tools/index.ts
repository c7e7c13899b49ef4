export { failureOf, runChecked, type ToolCall } from './checked';
export { runTool } from './run';
