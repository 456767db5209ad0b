import { reducedMotion } from "../media.ts";
import { SolverWorker } from "../solver/client.ts";
import { store } from "../state.ts";
import { LiveNumbers } from "./live.ts";
import { LessonSession } from "./session.ts";

export const lessons = new LessonSession(store, reducedMotion);
export const liveNumbers = new LiveNumbers(() => new SolverWorker());
