import adapter from "@sveltejs/adapter-node";

export default {
  kit: { adapter: adapter({ out: "dist" }), csp: { directives: { "script-src": ["self", "unsafe-eval"] } } },
};
