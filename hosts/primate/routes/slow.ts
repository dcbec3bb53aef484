import response from "primate/response";
import route from "primate/route";

route.get(async (request) => {
  const answer = await fetch(`http://127.0.0.1:${Number(request.query.get("from"))}`);
  return response.view("Slow.tsx", { title: await answer.text() });
});
