export default function handler(request, response) {
  if (request.query.name === "data") response.json({ html: "<head><title>Data</title></head>" });
  else response.setHeader("content-type", "text/html").end("<li>Row</li>");
}
