<#if plates?has_content>
<h2>${tested?then("Or correct single wells", "Or click the positive wells")}</h2>
<div class="beside" data-marks="${marks}" data-tested="${tested}">
  <@ui.plates plates "checkbox"/>
  <aside class="panel">
    <p class="current" id="tally" aria-live="polite"></p>
    <div class="field"><label><span>A click marks a well as</span>
      <select id="tool"><option value="positive">+ positive</option><option value="failed">× failed, with no result</option></select>
    </label></div>
    <p class="quiet">A second click makes it negative again. The arrow keys move, and <kbd>Space</kbd> clicks. If a control read wrong, repeat the plate instead.</p>
    <p class="actions">
      <button type="button" class="primary" data-task="marks" data-force="Use the new results">Save and find the answer →</button>
      <button type="button" class="plain" id="forget">Undo my clicks</button>
    </p>
  </aside>
</div>
</#if>
