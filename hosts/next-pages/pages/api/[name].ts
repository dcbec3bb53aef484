import type { NextApiRequest, NextApiResponse } from "next";

export default function handler(request: NextApiRequest, response: NextApiResponse) {
  if (request.query.name === "data") response.json({ html: "<head><title>Data</title></head>" });
  else response.setHeader("content-type", "text/html").end("<li>Row</li>");
}
