import { promisify } from "node:util";
import webpack from "webpack";

/** Runs a production build, and gives the text of its warnings and errors. */
export async function buildWithWebpack(configuration: webpack.Configuration) {
  const stats = await promisify(webpack)({ mode: "production", ...configuration });
  const { warnings, errors } = stats.toJson({ all: false, warnings: true, errors: true });
  return {
    warnings: warnings.map(({ message }) => message),
    errors: errors.map(({ message }) => message),
  };
}
