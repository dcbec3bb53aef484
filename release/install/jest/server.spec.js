const { createTemplate } = require("@masthead/core/server");
const { useTitle } = require("@masthead/react");
const { render } = require("@masthead/react/server");

test("the server renders into a template", () => {
  const App = () => useTitle("Fish & chips");
  const template = createTemplate("<title>A &amp; B</title><body>%body%");
  expect(template.render(render(App, {}, { ids: false }), { ids: false })).toContain(
    "<title>Fish &amp; chips</title><body>",
  );
});
