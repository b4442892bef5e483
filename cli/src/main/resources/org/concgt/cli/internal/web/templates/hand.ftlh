<@ui.page title="Pipette by hand" step="pipette" script="hand">
<@ui.answers>
<div class="beside by-hand">
  <@ui.plates plates/>
  <aside class="panel">
    <p class="actions"><button type="button" id="back">← Back</button><button type="button" id="forward" class="primary">Done, next →</button></p>
    <div id="item" aria-live="polite"></div>
    <@ui.error "general"/>
    <p class="quiet"><kbd>Space</kbd> or <kbd>→</kbd> goes on, and <kbd>←</kbd> goes back. Your place is kept in the experiment’s folder.</p>
    <label class="entry quiet">Go to <input id="jump" placeholder="An item’s name or number"></label>
    <@ui.error "to"/>
  </aside>
</div>
</@ui.answers>
</@ui.page>
