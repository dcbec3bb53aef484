<script lang="ts">
import { Head, JsonLd, Site, useScript } from "@masthead/svelte";

const script = useScript({ text: "window.runs = (window.runs ?? 0) + 1" });
</script>

<Site url="https://site.test" name="Acme" />
<Head>
  <title>Kit</title>
  <JsonLd graph data={{ "@type": "WebSite" }} />
  <JsonLd graph data={{ "@type": "Article" }} />
</Head>
<p>Script {script.status}</p>
