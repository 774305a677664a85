const { eachMapping, TraceMap } = require("@jridgewell/trace-mapping");

const linesOf = (text) => text.split(/\r\n?|[\n\u2028\u2029]/);

/** The two ends of a getter, and of the statement that holds an initializer, stand for the member. */
const END_OF_MEMBER = /^(?:get|static|public|private|protected|override|function|return|_\w+|[;})])/;

/** The mappings that lead to another line, or to other text than their own. */
function misplacedMappings(source, { code, map }) {
  const [before, after] = [linesOf(source), linesOf(code)];
  const misplaced = [];
  eachMapping(new TraceMap(map), (mapping) => {
    if (mapping.source === null) return;
    const generated = after[mapping.generatedLine - 1].substr(mapping.generatedColumn, 12);
    const isSameText = generated[0] === before[mapping.originalLine - 1][mapping.originalColumn];
    if (!(isSameText && mapping.originalLine === mapping.generatedLine) && !END_OF_MEMBER.test(generated))
      misplaced.push({ generated, ...mapping });
  });
  return misplaced;
}

module.exports = { linesOf, misplacedMappings };
