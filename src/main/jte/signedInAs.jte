@param String userId
<p class="chip plain"><span class="who"><small>Signed in as</small> <bdi>${userId}</bdi></span></p>
