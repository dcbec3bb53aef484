<svelte:head><title>Own</title></svelte:head>
<h1>A page that has not moved to Head</h1>
