const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 360, 64, 190, 44, 50];
const FIRST_SECOND = 0.02;

const escaped = (text) => String(text).replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A suite's stock against the time a job, with a mark for each other solver's total at the time limit. */
export function plot(title, traces, others, seconds) {
  const start = Math.max(FIRST_SECOND, ...traces.map((trace) => trace[0][0]));
  const times = Array.from({ length: 121 }, (_, step) => start * (seconds / start) ** (step / 120));
  const totalAt = (time) =>
    traces.reduce((total, trace) => total + (trace.findLast(([at]) => at <= time + 1e-9) ?? trace[0])[1], 0);
  const totals = times.map(totalAt);
  const values = [...totals, ...others.map(({ total }) => total)];
  const step = 10 ** Math.floor(Math.log10(Math.max(...values) - Math.min(...values) || 1));
  const [low, high] = [
    Math.floor(Math.min(...values) / step - 0.2) * step,
    Math.ceil(Math.max(...values) / step) * step,
  ];
  const x = (time) =>
    (LEFT + (Math.log(time / FIRST_SECOND) / Math.log(seconds / FIRST_SECOND)) * (WIDTH - LEFT - RIGHT)).toFixed(1);
  const y = (value) => (TOP + ((high - value) / (high - low)) * (HEIGHT - TOP - BOTTOM)).toFixed(1);
  const text = (left, top, anchor, words, colour = "#333") =>
    `<text x="${left}" y="${top}" dy="4" text-anchor="${anchor}" fill="${colour}">${escaped(words)}</text>`;
  const mark = (name, total, colour) =>
    `<circle cx="${x(seconds)}" cy="${y(total)}" r="4" fill="${colour}"/>${text(WIDTH - RIGHT + 10, y(total), "start", `${name} ${+total.toFixed(2)}`, colour)}`;
  const levels = Array.from({ length: Math.round((high - low) / step) + 1 }, (_, index) => low + index * step);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<title>${escaped(title)}</title><rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(LEFT, 18, "start", title),
    ...levels.map(
      (level) =>
        `<path d="M${LEFT} ${y(level)}H${WIDTH - RIGHT}" stroke="#ddd"/>${text(LEFT - 8, y(level), "end", +level.toFixed(2))}`,
    ),
    ...[0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30]
      .filter((time) => time <= seconds)
      .map((time) => text(x(time), HEIGHT - BOTTOM + 14, "middle", time)),
    text((LEFT + WIDTH - RIGHT) / 2, HEIGHT - 14, "middle", "seconds a job"),
    `<polyline fill="none" stroke="#a4480f" stroke-width="2.5" points="${times.map((time, index) => `${x(time)},${y(totals[index])}`).join(" ")}"/>`,
    mark("Sawplan", totals.at(-1), "#a4480f"),
    ...others.map(({ name, total }) => mark(name, total, "#345")),
    "</svg>\n",
  ].join("\n");
}
