// The classes behind `x:Bind`, `x:Load` and their kin, which markup uses and code never names.
export { XBind } from '../binding/x-bind.ts';
export { XDeferLoadStrategy, XLoad } from './x-load.ts';
export { XPhase } from './x-phase.ts';
export { XUid } from './x-uid.ts';
