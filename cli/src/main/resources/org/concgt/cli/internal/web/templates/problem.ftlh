<@ui.page "That did not work">
<div class="card open"><p>${message}</p></div>
<p class="actions"><a class="button" href="./">Back to the experiments</a></p>
</@ui.page>
