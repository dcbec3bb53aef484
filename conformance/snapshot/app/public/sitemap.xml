<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://site.test/app/</loc><priority>1.0</priority></url>
  <url><loc>https://site.test/blog/</loc></url>
</urlset>
