// Serves a Sobol' generator from npm: node npm.js sobol|lobos
const open = {
  sobol(dim) {
    const generator = new (require("sobol").SobolSequenceGenerator)(dim);
    return () => generator.nextVector();
  },
  lobos(dim) {
    const generator = new (require("lobos").Sobol)(dim);
    return () => generator.next;
  },
}[process.argv[2]];
const streams = new Map();

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [verb, id, number] = line.split(" ");
  if (verb === "describe") return console.log("ok protocol=1 type=float64");
  if (verb === "open") streams.set(id, { dim: +number, next: open(+number) });
  if (verb === "close") streams.delete(id);
  if (verb === "next") {
    const { dim, next } = streams.get(id);
    const points = new Float64Array(number * dim);
    for (let i = 0; i < number; i++) points.set(next(), i * dim);
    console.log(`data ${points.byteLength}`);
    process.stdout.write(Buffer.from(points.buffer));
  }
  console.log("ok");
});
