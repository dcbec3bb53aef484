<script lang="ts">
import { Head } from "@masthead/svelte";
import type { AppProps } from "../blog/pages.ts";

const { loadForecast }: Pick<AppProps, "loadForecast"> = $props();
const forecast = $derived(await loadForecast());
</script>

<article>
  <Head>
    <title>{forecast.headline}</title>
    <meta name="description" content={forecast.detail} />
  </Head>
  <h1>Forecast</h1>
  <h2>{forecast.headline}</h2>
  <p>{forecast.detail}</p>
</article>
