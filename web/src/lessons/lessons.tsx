import "./lessons.css";
import { useRef } from "preact/hooks";
import { linkTo, parseAddress } from "../address.ts";
import { report } from "../state.ts";
import { Button, FileInput, ViewBody } from "../ui/controls.tsx";
import { Drafts, EditCopy, writeNew } from "./author/start.tsx";
import { readLesson } from "./format.ts";
import { COURSE, FROM_FILE, readLessonFile } from "./library.ts";
import { prose } from "./prose.tsx";
import { lessons } from "./state.ts";

/** The list of the lessons, and the way to a teacher's own. */
export function LessonsView() {
  const input = useRef<HTMLInputElement>(null);
  const open = (file: File) => readLessonFile(file).then((lesson) => lessons.begin(FROM_FILE, lesson), report);
  return (
    <ViewBody>
      <div class="row">
        <Button onClick={writeNew}>Write a lesson</Button>
        <Button onClick={() => input.current?.click()}>Open a lesson file</Button>
        <FileInput ref={input} accept=".json,application/json" onFile={open} />
      </div>
      <Drafts />
      <ol class="course">
        {[...COURSE.keys()].map((name) => (
          <CourseEntry name={name} />
        ))}
      </ol>
    </ViewBody>
  );
}

function CourseEntry({ name }: { name: string }) {
  const lesson = readLesson(COURSE.get(name));
  // A plain click keeps the theme and present mode, which following the link would drop.
  const onClick = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    lessons.begin(name, lesson);
  };
  const current = lessons.place.value?.name === name;
  return (
    <li>
      <a href={linkTo({ ...parseAddress(""), lesson: name })} aria-current={current || undefined} onClick={onClick}>
        <b>{prose(lesson.title)}</b> <span>{prose(lesson.summary)}</span>
      </a>
      <EditCopy lesson={lesson} label={`Edit a copy of lesson ${[...COURSE.keys()].indexOf(name) + 1}`} />
    </li>
  );
}
