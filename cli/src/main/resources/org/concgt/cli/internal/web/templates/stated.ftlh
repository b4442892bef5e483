<@ui.page title="Plan" step="plan">
<@ui.answers>
<div class="headline">
  <div><h2>What was stated</h2><p class="quiet">${history}</p></div>
  <#if !it.byCommand><p class="actions"><button type="button" data-task="again">Plan again from this →</button></p></#if>
</div>
<@ui.error "general"/>
<table class="stated"><#list stated as label, value><tr><th scope="row">${label}</th><td><bdi>${value}</bdi></td></tr></#list></table>
<#if movable>
<h2>Its name and place</h2>
<div class="fields"><@ui.field name="name" label="Name of the experiment" value=it.name/></div>
<p class="actions">
  <button type="button" data-task="move" data-with="move=rename">Rename</button>
  <button type="button" data-task="move" data-with="move=aside">Put aside</button>
  <span class="quiet">One that is put aside leaves the list, and can be restored from there.</span>
</p>
</#if>
</@ui.answers>
</@ui.page>
