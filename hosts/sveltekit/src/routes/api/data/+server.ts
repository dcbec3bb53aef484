export const GET = () => Response.json({ html: "<head><title>Data</title></head>" });
