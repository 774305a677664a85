/** Runs Node in the project and returns what it printed. A failure shows all its output. */
function succeed(project, args, options) {
  const { status, stdout, output } = project.node(args, options);
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

/** For a script whose last line of output is JSON. */
function report(project, args, options) {
  return JSON.parse(succeed(project, args, options).trim().split("\n").at(-1));
}

/** Of a finished run, all of its output is shown if it failed. */
function expectSuccess({ status, output }) {
  if (status !== 0) throw new Error(`Exited with ${status}:\n${output}`);
}

function babelCLI(project) {
  return project.binPath("@babel/cli", "babel");
}

module.exports = { babelCLI, expectSuccess, report, succeed };
