// Some targets, such as tsup's default, have private fields but not `#field in object`. If a class has that test,
// as a lowered one may, esbuild moves its private static fields out of it with their `#`. That is a syntax error.

export interface TargetSettings {
  target?: string | string[];
  supported?: Record<string, boolean>;
}

export interface Esbuild {
  transform(code: string, settings: TargetSettings): Promise<{ code: string }>;
}

const SAMPLE = "class A { static #a = 1; #b; has(object) { return #b in object; } }";

/** Where esbuild has this fault, has it compile private static fields down as well. */
export async function mendTarget(esbuild: Esbuild, settings: TargetSettings): Promise<void> {
  const { target, supported } = settings;
  try {
    const { code } = await esbuild.transform(SAMPLE, { target, supported });
    if (code.includes(".#a =")) settings.supported = { ...supported, "class-private-static-field": false };
  } catch {
    // The build itself reports a wrong target.
  }
}
