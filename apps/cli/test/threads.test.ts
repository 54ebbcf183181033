import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { dta, numbers, ONE, PEOPLE, TWO, workspace } from "./harness.js";

const values = Array.from({ length: 1_200_000 }, (_, row) => row / 7);
const LARGE = dta([numbers("x", values), numbers("y", values.toReversed())]);

function withBrokenWorker(shell) {
  shell(`mkdir copy; cp -r "$(dirname "$CLI")" "$(dirname "$CLI")/../package.json" copy
    echo 'throw new Error("no room")' > copy/dist/worker.js`);
  return (line) => shell(`"$NODE" copy/dist/statakit.js ${line}`);
}

test("--jobs changes no byte, from .dta to CSV and back", () => {
  const { shell } = workspace({ "l.dta": LARGE });
  const script = `set -e
    for n in 1 3; do
      statakit convert l.dta $n.csv --jobs $n
      statakit convert - $n.dta --jobs $n --timestamp "1 Jan 2020 00:00" < 1.csv
      statakit convert $n.dta --jobs $n | cmp - 1.csv
    done
    cmp 1.csv 3.csv; cmp 1.dta 3.dta; tail -n 1 3.csv`;
  expect(shell(script)).toMatchObject({ status: 0, stdout: `${values.at(-1)},0\n`, stderr: "" });
});

test("a failing thread leaves no file, and a small file or --jobs 1 needs no thread", () => {
  const { shell, list } = workspace({ "l.dta": LARGE, "p.dta": PEOPLE });
  const broken = withBrokenWorker(shell);
  expect(broken("convert l.dta two.csv --jobs 2")).toMatchObject({
    status: 1,
    stderr: "statakit: l.dta: A worker thread failed (no room). With --jobs 1, none is started.\n",
  });
  expect(broken("convert l.dta one.csv --jobs 1").status).toBe(0);
  expect(broken("convert p.dta small.csv --jobs 2").status).toBe(0);
  const left = list().filter((name) => !name.startsWith("copy"));
  expect(left).toEqual(["l.dta", "one.csv", "p.dta", "small.csv"]);
});

test("Ctrl-C leaves no file while threads are at work", async () => {
  const { start, list } = workspace({ "l.dta": LARGE });
  const child = start("convert l.dta l.csv --formatted --jobs 2");
  const ended = once(child, "exit");
  await vi.waitUntil(() => list().length > 1, { timeout: 60_000, interval: 2 });
  child.kill("SIGINT");
  expect([await ended, list()]).toEqual([[null, "SIGINT"], ["l.dta"]]);
});

/** Enough to start threads. Some share a name apart from case, and one is cut short. */
const GRAPHS = Object.fromEntries([
  ...Array.from({ length: 320 }, (_, i) => [`in/g${i}.gph`, i % 2 ? ONE : TWO]),
  ["in/g200.serset", TWO],
  ["in/g250.gph", TWO.subarray(0, TWO.length - 300)],
  ["in/g260.gph", PEOPLE],
]);

test.each(["extract in -o out --panels", "extract in -o out", "render in -o out", "audit in"])(
  "%s says and writes the same on several threads",
  (command) => {
    const { shell } = workspace(GRAPHS);
    const run = (jobs) =>
      shell(`rm -rf out; mkdir out; statakit ${command} --jobs ${jobs}; status=$?
        find out -type f | sort | xargs -r cksum; exit $status`);
    const alone = run(1);
    expect(alone.stderr).toContain("statakit: in/g250.gph: ");
    expect(alone.stdout).toContain("g319");
    const { status, stdout, stderr } = alone;
    expect(run(3)).toMatchObject({ status, stdout, stderr });
  },
);

test("threads draw the same PNGs", () => {
  const { shell } = workspace(Object.fromEntries(Object.entries(GRAPHS).slice(0, 40)));
  const script = `for n in 1 2; do statakit render in -o $n --to png --width 200 --jobs $n; done
    diff -r 1 2 && ls 2 | wc -l`;
  expect(shell(script)).toMatchObject({ status: 0, stdout: "40\n" });
});

test("a failing thread fails a folder of graphs, and a few graphs need no thread", () => {
  const { shell } = workspace(GRAPHS);
  const broken = withBrokenWorker(shell);
  expect(broken("extract in -o out --jobs 2").stderr).toMatch(/A worker thread failed \(no room\)/);
  expect(broken("extract in/g1?.gph -o few --jobs 2").status).toBe(0);
});
