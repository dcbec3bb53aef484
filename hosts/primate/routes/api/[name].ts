import route from "primate/route";

route.get((request) =>
  request.path.get("name") === "data"
    ? { html: "<head><title>Data</title></head>" }
    : new Response("<li>Row</li>", { headers: { "content-type": "text/html" } }),
);
