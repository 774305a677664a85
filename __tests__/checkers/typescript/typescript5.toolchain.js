const { testBuilding } = require("./building");
const { testChecking } = require("./checking");
const { testEditing } = require("./editing");
const { compiler } = require("./project");

const latest = compiler("typescript5");

describe.each([compiler("typescript5", "typescript-5.0"), latest])(
  "lazy-tsc with TypeScript $version",
  (typescript) => {
    testChecking(typescript);
    testBuilding(typescript);
  },
);

// Before 5.5, tsserver loads no plugin from a subpath of a package.
describe.each([compiler("typescript5", "typescript-5.5"), latest])("tsserver $version", testEditing);
