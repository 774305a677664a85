// Each template: how a user gets it, the code that they add, and its scripts. How to make it work is in the docs alone.
//
// create     The commands that leave the template in the current folder
// given      Files of the template that we write, before following the docs
// lazy       New files with the keyword. They are tried with the directive first
// plain      Other new files. Together they show "Total 42.00", but not if a member computes twice
// directive  What differs for the directive: other settings, and `files` that only it can stand in
// keyword    `false` if the template cannot take the keyword
// shows      What the program shows, if that is more than the total
// checks     Scripts that must pass, in this order
// dev, serve Scripts that show the result, from the sources and from the build
// typeCheck  The script that must find a type error in each lazy file
// eslint     The script that must find an unused variable in each, if the template has ESLint

const CART = `export class Cart {
  lazy total = this.runs++ ? NaN : this.prices.reduce((sum, price) => sum + price, 0);
  lazy label() { return Math.max(this.total, this.total).toFixed(2); }
  prices = [40, 2];
  runs = 0;
}
`;

const VIEW = `const view = { runs: 0, lazy text() { return this.runs++ ? "twice" : "Total " + new Cart().label; } };
const [, text] = [view.text, view.text];`;

/** Declares `name`, which is `value` only if the getter is compiled. */
const once = (name, value) =>
  `const ${name} = ((it) => it.text && it.text)({ runs: 0, get text() { "use lazy"; return this.runs++ ? "twice" : ${value}; } });`;

const VUE = {
  "src/cart.ts": CART,
  "src/App.vue": `<script setup lang="ts">
import { Cart } from "./cart";
${VIEW}
</script>

<template>{{ text }}</template>
`,
};

const spec = (from) => `import { expect, test } from "vitest";
import { Cart } from "${from}";

test("the total is computed on its first read", () => {
  const cart = new Cart();
  cart.prices.push(1);
  expect(cart.total).toBe(43);
});
`;

const jsxPage = (from) => `import { Cart } from "${from}";

export default function Page() {
  return <p>Total {new Cart().label}</p>;
}
`;

const VITE = { dev: "npm run dev -- --port $PORT", serve: "npm run preview -- --port $PORT" };
const EXPO_CHECKS = ["npm run lint", "npx expo export --platform android --platform web"];

module.exports = {
  "Vite with React": {
    ...VITE,
    create: "npx create-vite@latest . --template react-ts --no-interactive",
    lazy: { "src/cart.ts": CART },
    plain: { "src/App.tsx": jsxPage("./cart") },
    checks: ["npm run lint", "npm run build"],
    typeCheck: "npm run build",
  },

  "Vite with Vue": {
    ...VITE,
    create: "npx create-vite@latest . --template vue-ts --no-interactive",
    lazy: VUE,
    checks: ["npm run build"],
    typeCheck: "npm run build",
  },

  "create-vue": {
    ...VITE,
    create: "npx create-vue@latest app --ts --vitest --eslint --prettier && cp -R app/. . && rm -r app",
    lazy: VUE,
    plain: { "src/__tests__/cart.spec.ts": spec("../cart") },
    checks: ["npm run format", "npm run lint", "npm run test:unit", "npm run build"],
    typeCheck: "npm run type-check",
    eslint: "npm run lint",
  },

  SvelteKit: {
    ...VITE,
    create:
      "npx sv@latest create . --template minimal --types ts --add prettier eslint vitest=usages:unit --no-install",
    lazy: {
      "src/lib/cart.ts": CART,
      "src/routes/+page.svelte": `<script lang="ts">
import { Cart } from "../lib/cart";
${VIEW}
</script>

<p>{text}</p>
`,
    },
    plain: { "src/lib/cart.spec.ts": spec("./cart") },
    checks: ["npm run format", "npm run lint", "npm run check", "npm test", "npm run build"],
    typeCheck: "npm run check",
    eslint: "npm run format && npm run lint",
  },

  // create-astro downloads its templates from GitHub. This one has the scripts and settings of a new project with MDX.
  Astro: {
    ...VITE,
    create: `npm init --init-type module
      npm pkg set scripts.dev="astro dev" scripts.build="astro build" scripts.preview="astro preview"
      npm pkg set scripts.check="astro check" scripts.test=vitest
      npm install astro @astrojs/mdx @astrojs/check typescript@6 vitest`,
    given: {
      "astro.config.mjs": `import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';

export default defineConfig({
  integrations: [mdx()],
});
`,
      "tsconfig.json": JSON.stringify({
        extends: "astro/tsconfigs/strict",
        include: [".astro/types.d.ts", "**/*"],
        exclude: ["dist"],
      }),
      "vitest.config.ts": `import { getViteConfig } from "astro/config";\nexport default getViteConfig({});\n`,
    },
    keyword: false,
    lazy: { "src/cart.ts": CART },
    plain: {
      "src/Note.mdx": `export ${once("text", '"MDX"')}\n\n{text}\n`,
      "src/Server.astro": `---
import { Cart } from "./cart";
${once("text", '"frontmatter " + new Cart().label')}
---
<p>{text}</p>
`,
      "src/pages/index.astro": `---
import Note from "../Note.mdx";
import Server from "../Server.astro";
---
<html lang="en"><body><Server /><Note /><output></output></body></html>
<script>
  import { Cart } from "../cart";
  ${once("text", '"Total " + new Cart().label')}
  document.querySelector("output")?.append(text);
</script>
`,
      "src/server.test.ts": `import { experimental_AstroContainer } from "astro/container";
import { expect, test } from "vitest";
import Server from "./Server.astro";

test("a component's getter computes once", async () => {
  const container = await experimental_AstroContainer.create();
  expect(await container.renderToString(Server)).toContain("frontmatter 42.00");
});
`,
    },
    shows: /frontmatter 42.00\s+MDX\s*Total 42.00/,
    checks: ["npm run check", "npm test", "npm run build"],
  },

  "Any other framework on Vite": {
    ...VITE,
    create: "npx create-vite@latest . --template preact-ts --no-interactive",
    lazy: { "src/cart.ts": CART },
    plain: { "src/app.tsx": jsxPage("./cart").replace("default function Page", "function App") },
    checks: ["npm run build"],
    typeCheck: "npm run build",
  },

  "Next.js": {
    // Without `--empty`, the layout downloads Google Fonts.
    create: "npx create-next-app@latest . --yes --empty --eslint --skip-install --disable-git --no-agent-feedback",
    lazy: {
      "app/cart.ts": CART,
      "app/view.tsx": `"use client";
import { Cart } from "./cart";
${VIEW}

export default function View() {
  return <p>{text}</p>;
}
`,
    },
    plain: {
      "app/page.tsx": `import { Cart } from "./cart";
import View from "./view";

export default function Page() {
  return new Cart().total === 42 && <View />;
}
`,
    },
    directive: {
      files: {
        "app/page.tsx": `import View from "./view";
${once("text", '"Page"')}

export default function Page() {
  return <><p>{text}</p><View /></>;
}
`,
      },
      shows: /Page\s+Total 42.00/,
    },
    checks: ["npm run lint", "npm run build"],
    dev: "npm run dev",
    serve: "npm start",
    typeCheck: "npm run build",
    eslint: "npm run lint",
  },

  NestJS: {
    create: "npx @nestjs/cli@latest new app --directory . -gs -p npm --no-observe --skip-skills --no-interactive",
    // The injection works only with decorator metadata, from a file that has lazy members.
    lazy: {
      "src/cart.ts": `import { Controller, Get } from "@nestjs/common";
import { AppService } from "./app.service.js";

${CART}
@Controller("cart")
export class CartController {
  lazy greeting = this.service.getHello();
  constructor(private readonly service: AppService) {}

  @Get()
  show() { return this.greeting + " Total " + new Cart().label; }
}
`,
    },
    plain: {
      "src/cart.spec.ts": spec("./cart.js"),
      "src/app.module.ts": `import { Module } from "@nestjs/common";
import { AppController } from "./app.controller.js";
import { AppService } from "./app.service.js";
import { CartController } from "./cart.js";

@Module({ controllers: [AppController, CartController], providers: [AppService] })
export class AppModule {}
`,
    },
    route: "/cart",
    checks: ["npm run format", "npm run lint", "npm test", "npm run test:cov", "npm run test:e2e", "npm run build"],
    dev: "npm run start:dev",
    serve: "npm run start:prod",
    typeCheck: "npm run build",
  },

  Expo: {
    // With a tag, the template comes from the registry and Expo's API is not asked.
    create: `npx create-expo-app@latest . --template default@latest --no-install --no-agents-md
      npm install
      npm run lint || test -f eslint.config.js`,
    // The template's own version of this file fails its own lint (react-hooks/set-state-in-effect).
    given: { "src/hooks/use-color-scheme.web.ts": `export { useColorScheme } from "react-native";\n` },
    lazy: { "src/cart.ts": CART },
    plain: {
      "src/app/index.tsx": `import { Text } from "react-native";
import { Cart } from "../cart";

export default function Page() {
  return <Text>Total {new Cart().label}</Text>;
}
`,
    },
    checks: [...EXPO_CHECKS, "npx lazy-tsc --noEmit"],
    directive: { checks: [...EXPO_CHECKS, "npx tsc --noEmit"] },
    dev: "npm run web -- --port $PORT",
    serve: "npx expo serve --port $PORT",
    typeCheck: "npx lazy-tsc --noEmit",
    eslint: "npm run lint",
  },

  // create-tsdown clones its template from GitHub. This one has the same scripts and the settings that matter.
  tsdown: {
    create: `npm init --init-type module
      npm pkg set scripts.build=tsdown scripts.dev="tsdown --watch" scripts.test=vitest scripts.typecheck="tsc --noEmit"
      npm install --save-dev tsdown typescript@7 vitest`,
    given: {
      "tsdown.config.ts": `import { defineConfig } from "tsdown";

export default defineConfig({
  dts: {
    generator: 'tsgo',
  },
  exports: true,
});
`,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, target: "esnext", module: "preserve", declaration: true, skipLibCheck: true },
        include: ["src"],
      }),
    },
    lazy: { "src/cart.ts": CART },
    plain: {
      "src/index.ts": `export { Cart } from "./cart.js";\n`,
      "tests/cart.test.ts": spec("../src"),
      "user/main.ts": `import { Cart } from "app";
// @ts-expect-error -- The declarations have the member's own type, and no member called "lazy".
new Cart().total.length ?? 0;
// @ts-expect-error
new Cart().lazy;
console.log("Total " + new Cart().label);
`,
      "user/tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", noEmit: true } }),
    },
    checks: ["npm run typecheck", "npm test", "npm run build", "npx tsc -p user"],
    dev: "rm -rf dist && npm run dev",
    use: "node user/main.ts",
    typeCheck: "npm run typecheck",
  },
};
